<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="700125bc-8a69-48a7-a68e-4c7dc2dfd4bb" serial="2">
<snapshot uri="https://rpki.test/http-valid/700125bc-8a69-48a7-a68e-4c7dc2dfd4bb/2/snapshot.xml" hash="bb5f743c1c75fe3910bea3c48104890063dd59534a73bb9c44e2dd78a7b44f57"/>
<delta serial="2" uri="https://rpki.test/http-valid/700125bc-8a69-48a7-a68e-4c7dc2dfd4bb/2/delta.xml" hash="1ab0a32f2345b157fecebab538018ff8d627d6b73097584e1a3d740689d0a8a6"/>
</notification>
