<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f71f1fc8-890c-4042-ab1a-e9241bbb1845" serial="2">
<snapshot uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/2/snapshot.xml" hash="ce866615981ce645a162cb150021805c4654dda8a029d3723b390d6444fd318e"/>
<delta serial="2" uri="https://rpki.test/f71f1fc8-890c-4042-ab1a-e9241bbb1845/2/delta.xml" hash="c7e3161a4444df5944544c18299649ce0b7870efb20699af5d2bee52d4b7a0ca"/>
</notification>
