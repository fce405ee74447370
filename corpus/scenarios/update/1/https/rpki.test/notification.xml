<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="b17f8248-8530-413c-a722-af6720037388" serial="1">
<snapshot uri="https://rpki.test/b17f8248-8530-413c-a722-af6720037388/1/snapshot.xml" hash="8ec403091f9bcec98f381df0cf8ad20c2ba14cb59f4bb650b81eb8379286f82f"/>
</notification>
