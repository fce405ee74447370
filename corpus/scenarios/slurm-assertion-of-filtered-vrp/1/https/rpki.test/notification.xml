<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f8821d77-230f-46ca-ac1c-4bc4965c60cc" serial="1">
<snapshot uri="https://rpki.test/f8821d77-230f-46ca-ac1c-4bc4965c60cc/1/snapshot.xml" hash="098875d0fb3876c8e888280d86f7daa0201330605390b5d5dc8bc430f85acf59"/>
</notification>
