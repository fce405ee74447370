<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8d4b73a5-8eb8-414c-a5d6-ee3bf57e41e8" serial="1">
<snapshot uri="https://rpki.test/8d4b73a5-8eb8-414c-a5d6-ee3bf57e41e8/1/snapshot.xml" hash="13b9d2d52f95e4a4083a0cffb54b2a98cb7a05646ece587fed4ad8fbe0a8bbe9"/>
</notification>
