<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="8a340e5a-066e-4ef3-aa03-3682231fb68e" serial="1">
<snapshot uri="https://rpki.test/8a340e5a-066e-4ef3-aa03-3682231fb68e/1/snapshot.xml" hash="f0a06df8439fac52a1f22a8837b81547fcf7abe7077932592a4393662eab9e8c"/>
</notification>
