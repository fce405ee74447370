<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="51549ca8-4617-43bf-acdf-7f183c454df4" serial="2">
<snapshot uri="https://rpki.test/51549ca8-4617-43bf-acdf-7f183c454df4/2/snapshot.xml" hash="7d698034bc819238fcd4aa45682a15248b4a755810e649bb84653334063c6735"/>
<delta serial="2" uri="https://rpki.test/51549ca8-4617-43bf-acdf-7f183c454df4/2/delta.xml" hash="e7450b4ed2bb865b740befc7a87e4a35435b6ced9d6869402824fb1b9e794f41"/>
</notification>
