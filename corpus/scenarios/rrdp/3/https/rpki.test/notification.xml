<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d670f715-92c1-433d-ab1d-56b29cdbdbf1" serial="3">
<snapshot uri="https://rpki.test/d670f715-92c1-433d-ab1d-56b29cdbdbf1/3/snapshot.xml" hash="67d95e473176f2f031351e5c455c3b7951ddd89872261bc85dbec206598b544b"/>
<delta serial="3" uri="https://rpki.test/d670f715-92c1-433d-ab1d-56b29cdbdbf1/3/delta.xml" hash="c26e72e02cb59c6534f1127303beba095158123e25b6d56916cdfdb04a56379c"/>
</notification>
