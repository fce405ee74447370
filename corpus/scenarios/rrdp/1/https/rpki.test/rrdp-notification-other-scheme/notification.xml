<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8b3c0d65-af8e-4623-ad6a-91fceb6828fa" serial="1">
<snapshot uri="http://rpki.test/rrdp-notification-other-scheme/8b3c0d65-af8e-4623-ad6a-91fceb6828fa/1/snapshot.xml" hash="294489106314624b4ad4d2802db30cd3ce4d36fb0efe84fe2ec42afab1464a19"/>
</notification>
