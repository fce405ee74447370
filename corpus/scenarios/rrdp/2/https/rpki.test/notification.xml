<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="9a689e90-c0f2-4581-a080-a21043d4cfd2" serial="2">
<snapshot uri="https://rpki.test/9a689e90-c0f2-4581-a080-a21043d4cfd2/2/snapshot.xml" hash="cc1bb9978d66502199ff1ff95e862fe6c7e31593bd3db01813af2f1bcc609e47"/>
<delta serial="2" uri="https://rpki.test/9a689e90-c0f2-4581-a080-a21043d4cfd2/2/delta.xml" hash="44206ba5913e8fea6018cab2f9645ca7f81980179679b2c6fe457bac0e586aa2"/>
</notification>
