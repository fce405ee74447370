<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="22cccb31-fe1f-4e35-a2d0-ba2dd48bb83e" serial="4">
<snapshot uri="https://rpki.test/http-gzip-cut/22cccb31-fe1f-4e35-a2d0-ba2dd48bb83e/4/snapshot.xml" hash="0cfc7935a65b417210bd63db9a9b71fd6cfe0c46ba83814132c653ba132d195c"/>
</notification>
