<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="3079a15c-fd1a-49cb-a27c-176eac6be14c" serial="1">
<snapshot uri="https://rpki.test/3079a15c-fd1a-49cb-a27c-176eac6be14c/1/snapshot.xml" hash="1e5211d1c5fdafd322b4ac14105dd45a69f313373708aeb14877ef3a6d8d5908"/>
</notification>
