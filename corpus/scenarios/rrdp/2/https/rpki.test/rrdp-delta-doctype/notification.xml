<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ab846f0b-1b62-4b58-a1d9-d3707d30d6d7" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-doctype/ab846f0b-1b62-4b58-a1d9-d3707d30d6d7/2/snapshot.xml" hash="c0abe0058a281716ca8fe5cbd162959faee189b378d9c9bf48abc67bd90fb7bc"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-doctype/ab846f0b-1b62-4b58-a1d9-d3707d30d6d7/2/delta.xml" hash="f33b9999dcba4c674989d0f48610c3e1c7fe875d3d813134ef3cf2b151213d10"/>
</notification>
