<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a3524261-adec-48b8-a4ae-d087de0ba462" serial="1">
<snapshot uri="https://rpki.test/http-connection-close/a3524261-adec-48b8-a4ae-d087de0ba462/1/snapshot.xml" hash="86b1ba301875c8a07a6aa6a41e45788300d0a18028fda3a96abbe563ed30eb62"/>
</notification>
