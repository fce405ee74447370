<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="fb8d0430-6574-4300-a149-e152cf2eaa9c" serial="1">
<snapshot uri="https://rpki.test/fb8d0430-6574-4300-a149-e152cf2eaa9c/1/snapshot.xml" hash="52218b0033bcc563434ef07212577c58a46331ed5d94673a706814c34333b5a8"/>
</notification>
