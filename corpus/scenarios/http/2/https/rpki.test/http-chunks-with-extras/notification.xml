<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d1ac2d81-4d6c-4eeb-aea0-677938753273" serial="2">
<snapshot uri="https://rpki.test/http-chunks-with-extras/d1ac2d81-4d6c-4eeb-aea0-677938753273/2/snapshot.xml" hash="25cceb0e92f35b2b8c87ade510bb85f8e15be8904702d69278e46512c59cd05d"/>
<delta serial="2" uri="https://rpki.test/http-chunks-with-extras/d1ac2d81-4d6c-4eeb-aea0-677938753273/2/delta.xml" hash="1efbc3110404b0f4fb21548842b69a6d34e143c01f004effc0a721b1262ed057"/>
</notification>
