<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="891eef1a-f6cb-494d-aa65-23c62090b559" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-unclosed-late/891eef1a-f6cb-494d-aa65-23c62090b559/2/snapshot.xml" hash="b00ca04c4fc54b6cd0c0e6d88cfde5d36a4e44c525b6b2793afd60cf5aec4e6c"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-unclosed-late/891eef1a-f6cb-494d-aa65-23c62090b559/2/delta.xml" hash="2a7951827262010f9a6019ceb58e7dae500377e3b29439d560b0b3f03a65560f"/>
</notification>
