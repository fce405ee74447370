<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d1ac2d81-4d6c-4eeb-aea0-677938753273" serial="1">
<snapshot uri="https://rpki.test/http-chunks-with-extras/d1ac2d81-4d6c-4eeb-aea0-677938753273/1/snapshot.xml" hash="135dc146e6c389501ed129fecf33b3bbb8db2286f019c305f2d18b559107bb55"/>
</notification>
