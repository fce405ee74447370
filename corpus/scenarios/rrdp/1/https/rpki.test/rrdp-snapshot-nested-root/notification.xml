<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="230c9ca1-8eed-4e02-a17c-efcd619d72a6" serial="1">
<snapshot uri="https://rpki.test/rrdp-snapshot-nested-root/230c9ca1-8eed-4e02-a17c-efcd619d72a6/1/snapshot.xml" hash="b6040f39e0dc23af253262628a7acffe08fb1a6b7b5cfd54e08574cc79d23df3"/>
</notification>
