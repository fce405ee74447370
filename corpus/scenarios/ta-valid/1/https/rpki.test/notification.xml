<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="947da298-39e8-4f40-ab26-f45ed7e1574b" serial="1">
<snapshot uri="https://rpki.test/947da298-39e8-4f40-ab26-f45ed7e1574b/1/snapshot.xml" hash="e913867f352dffd30024c0bf3cf84ef332b367dd052b92bfd06296609f969c03"/>
</notification>
