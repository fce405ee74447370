<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8db21d73-9a34-4e49-aceb-d9b5331cdfd2" serial="1">
<snapshot uri="https://rpki.test/8db21d73-9a34-4e49-aceb-d9b5331cdfd2/1/snapshot.xml" hash="d6790c99a753b10fb921c702159d9df90971c91f25a71e1e256cebefaa552797"/>
</notification>
