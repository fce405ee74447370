<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6a0b14fe-6e3b-4bc7-a0de-cf02dd485e15" serial="1">
<snapshot uri="https://rpki.test/6a0b14fe-6e3b-4bc7-a0de-cf02dd485e15/1/snapshot.xml" hash="06fa564dacd7bf821e835bccae983f8f57c97ddb0cb69055dfe7a15a3306d5b1"/>
</notification>
