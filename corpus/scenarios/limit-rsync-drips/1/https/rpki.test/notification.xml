<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="ae15cec1-da14-404f-af94-2374c360fa47" serial="1">
<snapshot uri="https://rpki.test/ae15cec1-da14-404f-af94-2374c360fa47/1/snapshot.xml" hash="a1c5c614ef1c4bbb7d5f46759b89047a7f3ad92d5fc9d4a411fb1246a9af9145"/>
</notification>
