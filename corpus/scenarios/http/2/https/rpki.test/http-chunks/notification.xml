<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1ebb0157-0d54-4a1b-abb8-43eff0ed61b1" serial="2">
<snapshot uri="https://rpki.test/http-chunks/1ebb0157-0d54-4a1b-abb8-43eff0ed61b1/2/snapshot.xml" hash="4fb9df5944052702a6ab01860a4d30f38300b9c07d03e0880c9c507882c5abaa"/>
<delta serial="2" uri="https://rpki.test/http-chunks/1ebb0157-0d54-4a1b-abb8-43eff0ed61b1/2/delta.xml" hash="74f95791fbd1425801b0443b0bb7583458d88f2d6fd009b91a7cc97c6b760345"/>
</notification>
