<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="2c6ec543-2011-4887-a845-b7d98367ef80" serial="1">
<snapshot uri="https://rpki.test/2c6ec543-2011-4887-a845-b7d98367ef80/1/snapshot.xml" hash="f904370429147edd79d004a31c250deab1169a1cbe1b6127dada98c037354892"/>
</notification>
