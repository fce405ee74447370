<notification xmlns='http://www.ripe.net/rpki/rrdp' version='1' session_id='5c9c81e6-8374-47a3-aabc-fb9e30c73cfe' serial='1'>
<snapshot uri='https://rpki.test/rrdp-xml-quotes-and-line-ends/5c9c81e6-8374-47a3-aabc-fb9e30c73cfe/1/snapshot.xml' hash='0709778208785aa57b11718180aeb76156fd61c9ce0ca83b8429466acb92d95d'/>
</notification>
