<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="22cccb31-fe1f-4e35-a2d0-ba2dd48bb83e" serial="3">
<snapshot uri="https://rpki.test/http-gzip-cut/22cccb31-fe1f-4e35-a2d0-ba2dd48bb83e/3/snapshot.xml" hash="13b89c3b52fc2a8471d7e1f1992a9330af92df980c6e42eea9d5e56a8950d49a"/>
</notification>
