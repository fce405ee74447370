<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="685c3bb0-2f04-4693-aa26-0960ef1fa1ec" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-unclosed/685c3bb0-2f04-4693-aa26-0960ef1fa1ec/1/snapshot.xml" hash="82a9203858647e04aff788fd667467ebf613a2526b29a425bb3b035460ef49d6"/>
</notification>
