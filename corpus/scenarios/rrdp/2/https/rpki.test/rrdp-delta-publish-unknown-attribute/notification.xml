<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c89a28ff-3ae6-4673-a9e4-aee7ae6108ee" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-publish-unknown-attribute/c89a28ff-3ae6-4673-a9e4-aee7ae6108ee/2/snapshot.xml" hash="203e0106df5d8d8eda3950a4fc78c263b8a75e487f88157b8f1900d75e2960f2"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-publish-unknown-attribute/c89a28ff-3ae6-4673-a9e4-aee7ae6108ee/2/delta.xml" hash="e541e50135e9b2472551db88cf4aea088cfc8b2aa12809ea33c074713f49dd76"/>
</notification>
