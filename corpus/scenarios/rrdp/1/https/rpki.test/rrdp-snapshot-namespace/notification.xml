<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="a250441b-c314-479b-ac5c-09a3cb0035bf" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-namespace/a250441b-c314-479b-ac5c-09a3cb0035bf/1/snapshot.xml" hash="9b8d8b3009407ce1cee91a827e12d742f74e8ae91851475759b0ddfed2e429e2"/>
</notification>
