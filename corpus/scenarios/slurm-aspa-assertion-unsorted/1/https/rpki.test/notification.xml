<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="6d5bf4dc-4854-4c66-af86-795bfedaa58c" serial="1">
<snapshot uri="https://rpki.test/6d5bf4dc-4854-4c66-af86-795bfedaa58c/1/snapshot.xml" hash="01b7cf2d0ac577a4a0eaee9fb93a72458caa95e94cb88a3328a2f6c291ad7058"/>
</notification>
