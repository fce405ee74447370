<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="aea30314-dc86-4201-a028-ab115a098235" serial="2">
<snapshot uri="https://rpki.test/aea30314-dc86-4201-a028-ab115a098235/2/snapshot.xml" hash="91d0f14cba4cedaef31434ed268905a17e6236e0a43b8ac3327a3882ea76d6c4"/>
<delta serial="2" uri="https://rpki.test/aea30314-dc86-4201-a028-ab115a098235/2/delta.xml" hash="b6c61467e06dd811e47721877481951900c6cf7fbafdba53efbc6e191cac4d34"/>
</notification>
