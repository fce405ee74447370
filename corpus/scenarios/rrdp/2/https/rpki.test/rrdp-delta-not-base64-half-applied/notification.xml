<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="99def6d5-d37d-4f83-a24c-20e135c38665" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-not-base64-half-applied/99def6d5-d37d-4f83-a24c-20e135c38665/2/snapshot.xml" hash="e3a456015f3863787219536500c3a764827ff8dffb6dc7f23a5b63e60d415949"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-not-base64-half-applied/99def6d5-d37d-4f83-a24c-20e135c38665/2/delta.xml" hash="dfffce7fc2ec09f4a4d81d7343134e7be2142d4824a6a0aab5536a1d2639eb79"/>
</notification>
