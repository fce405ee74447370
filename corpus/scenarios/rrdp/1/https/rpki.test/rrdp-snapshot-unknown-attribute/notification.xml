<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="d4dfc743-1664-49ac-a6cc-1598ebb8b5eb" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-unknown-attribute/d4dfc743-1664-49ac-a6cc-1598ebb8b5eb/1/snapshot.xml" hash="7032e01960e07ceeeedbcc3bc01486dd8f6e86e6d591178aa408d17c473f60a5"/>
</notification>
