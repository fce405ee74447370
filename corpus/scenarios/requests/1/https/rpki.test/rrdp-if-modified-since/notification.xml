<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f835c700-ec29-42a7-aa64-dd465fd7460a" serial="1">
<snapshot uri="https://rpki.test/rrdp-if-modified-since/f835c700-ec29-42a7-aa64-dd465fd7460a/1/snapshot.xml" hash="0fbb97734f6a7759b80059a6a7e144efea556e7bfc88923ef833eefb601ccaf3"/>
</notification>
