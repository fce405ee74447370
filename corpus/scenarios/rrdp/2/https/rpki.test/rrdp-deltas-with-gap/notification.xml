<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e69d1804-b20a-47e2-af01-5dc1b6c10fc7" serial="4">
<snapshot uri="https://rpki.test/rrdp-deltas-with-gap/e69d1804-b20a-47e2-af01-5dc1b6c10fc7/4/snapshot.xml" hash="ed416fd94f254511ab1fdbfa575ea3bead077fe5a79fb5e586ed6f01649ddcf0"/>
<delta serial="2" uri="https://rpki.test/rrdp-deltas-with-gap/e69d1804-b20a-47e2-af01-5dc1b6c10fc7/2/delta.xml" hash="78c10a9d5315223c8d0dc6d65581b424c366108be8b5e021920e21f9f9c041e3"/>
<delta serial="4" uri="https://rpki.test/rrdp-deltas-with-gap/e69d1804-b20a-47e2-af01-5dc1b6c10fc7/4/delta.xml" hash="6f571042e1795376b0c763b30a593d7d67fe39a26587146036462bf510dc7172"/>
</notification>
