<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ca31c166-2e55-434c-a996-f72603a07d16" serial="1">
<snapshot uri="https://rpki.test/ca31c166-2e55-434c-a996-f72603a07d16/1/snapshot.xml" hash="9808dc66ee61b156e45c58e3a1c9e8aeca45fbdd3537f055c382e69c400fe141"/>
</notification>
