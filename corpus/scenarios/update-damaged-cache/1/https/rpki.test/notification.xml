<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="1ba01027-a3d6-420e-a1eb-dd43ffa5066d" serial="1">
<snapshot uri="https://rpki.test/1ba01027-a3d6-420e-a1eb-dd43ffa5066d/1/snapshot.xml" hash="f35312adb797f579963df53049381e148f66d94c6c10c659ca53f23d0303bfbf"/>
</notification>
