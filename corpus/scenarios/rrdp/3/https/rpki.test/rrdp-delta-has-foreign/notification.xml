<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="73d88115-2eb1-471e-ad74-451397ac20a2" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-has-foreign/73d88115-2eb1-471e-ad74-451397ac20a2/2/snapshot.xml" hash="99f9b49b683120d71e4db1d38b359e4537d1e40c4911bf385fe4da194e0b67d0"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-has-foreign/73d88115-2eb1-471e-ad74-451397ac20a2/2/delta.xml" hash="85cc67f66fc9b55ad56654ab6961f8bcebb547ad85478a6e41e877bfb5dcc2e0"/>
</notification>
