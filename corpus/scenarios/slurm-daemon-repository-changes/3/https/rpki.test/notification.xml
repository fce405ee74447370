<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1fb570fa-e54f-409d-acb4-dcdcfb416bc2" serial="3">
<snapshot uri="https://rpki.test/1fb570fa-e54f-409d-acb4-dcdcfb416bc2/3/snapshot.xml" hash="0a93e864d5e35e701311bd1e8f9c4d1251c85fff4f63f99d66b683e7086a0fbf"/>
<delta serial="3" uri="https://rpki.test/1fb570fa-e54f-409d-acb4-dcdcfb416bc2/3/delta.xml" hash="fc2a43471ee9b9ac7db56f621aa21b9dac4e285b92256993958352cdc0020214"/>
</notification>
