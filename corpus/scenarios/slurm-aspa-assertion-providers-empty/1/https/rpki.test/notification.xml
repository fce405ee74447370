<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f6ee0c3b-4e5e-4bdb-a8e5-18757a670c1f" serial="1">
<snapshot uri="https://rpki.test/f6ee0c3b-4e5e-4bdb-a8e5-18757a670c1f/1/snapshot.xml" hash="6e4a3ad23bd7b882260504a21723d6c0aaa479d63cdba1cf4b5740e42514edb7"/>
</notification>
