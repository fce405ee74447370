<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c89a28ff-3ae6-4673-a9e4-aee7ae6108ee" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-publish-unknown-attribute/c89a28ff-3ae6-4673-a9e4-aee7ae6108ee/1/snapshot.xml" hash="114354e9b408e16fbe8456e3f66c167aac251e5c734297a88681e0fffbe662bf"/>
</notification>
