<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="be7b54b2-09cb-4e4b-ae6c-b68a560105bc" serial="1">
<snapshot uri="https://rpki.test/rrdp-session-of-other-server/be7b54b2-09cb-4e4b-ae6c-b68a560105bc/1/snapshot.xml" hash="128742e75b573c97c6e03d3f81ca5fd1c2b1cdba1768c8c7f4fcb3f682d0e083"/>
</notification>
