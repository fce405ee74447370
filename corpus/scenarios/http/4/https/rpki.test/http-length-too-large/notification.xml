<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c7cf3dc7-c42b-4cab-a03b-207bd9eb93a7" serial="4">
<snapshot uri="https://rpki.test/http-length-too-large/c7cf3dc7-c42b-4cab-a03b-207bd9eb93a7/4/snapshot.xml" hash="1770368493748501cf746c8b411fda5e7b46ac75617b1028e3d3dd22a11d1fee"/>
</notification>
