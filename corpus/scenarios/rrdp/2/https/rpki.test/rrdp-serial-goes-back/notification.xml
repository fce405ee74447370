<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2b437147-8988-4638-ab1a-495be7e885fa" serial="3">
<snapshot uri="https://rpki.test/rrdp-serial-goes-back/2b437147-8988-4638-ab1a-495be7e885fa/3/snapshot.xml" hash="f181d7e8b449b17664b30edb3fb48e24f1b77db56e80da7ed34138ad02fd016e"/>
</notification>
