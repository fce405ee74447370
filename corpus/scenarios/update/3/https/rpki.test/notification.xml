<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="28b595c7-4119-4409-a462-5f309cd48794" serial="3">
<snapshot uri="https://rpki.test/28b595c7-4119-4409-a462-5f309cd48794/3/snapshot.xml" hash="2eed28cfc1ababc6be9a66852ff27612e71329bd3cb04cf1af58c21939284c71"/>
<delta serial="3" uri="https://rpki.test/28b595c7-4119-4409-a462-5f309cd48794/3/delta.xml" hash="dbac4ec0e6c18462b140ac86abd177cbc85b1bc154e1fa239d4f75c9243db76a"/>
</notification>
