<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="295a568f-4b08-471f-a48e-bcaa477b91ad" serial="1">
<snapshot uri="https://rpki.test/295a568f-4b08-471f-a48e-bcaa477b91ad/1/snapshot.xml" hash="da733aa40ea10eea6931c87ef7e404707adb280425c7625d0aa2a36ecb208581"/>
</notification>
