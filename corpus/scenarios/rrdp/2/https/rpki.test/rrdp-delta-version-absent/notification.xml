<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9cb12411-f0b1-4d31-af02-4f35088c3252" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-version-absent/9cb12411-f0b1-4d31-af02-4f35088c3252/2/snapshot.xml" hash="ec71938ff990c650081ce5c42e3591b3a75f1ccfe8bdce1a1c2c18a602ec879b"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-version-absent/9cb12411-f0b1-4d31-af02-4f35088c3252/2/delta.xml" hash="161dbd24e389766071473a8abb61fe8874928692b8afb006ed683a742f965df6"/>
</notification>
