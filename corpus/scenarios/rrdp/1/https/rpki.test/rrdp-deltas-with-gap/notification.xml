<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e69d1804-b20a-47e2-af01-5dc1b6c10fc7" serial="1">
<snapshot uri="https://rpki.test/rrdp-deltas-with-gap/e69d1804-b20a-47e2-af01-5dc1b6c10fc7/1/snapshot.xml" hash="ab8f77523cf58d86c8f85906ab9fe6598f6d7239f2d400c5ac6b599a5f8fd6d6"/>
</notification>
