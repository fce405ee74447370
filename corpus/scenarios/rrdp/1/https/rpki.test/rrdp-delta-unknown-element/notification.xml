<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f6c539de-3a99-4bda-ab72-bda8c77b9552" serial="1">
<snapshot uri="https://rpki.test/rrdp-delta-unknown-element/f6c539de-3a99-4bda-ab72-bda8c77b9552/1/snapshot.xml" hash="12a1ea7245a24768d795a6182577c23162ab36d03882c2bf5b90cb011a19619c"/>
</notification>
