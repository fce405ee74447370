<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="7687ebd5-0ac0-4dd0-a112-b669389b730a" serial="1">
<snapshot uri="https://rpki.test/7687ebd5-0ac0-4dd0-a112-b669389b730a/1/snapshot.xml" hash="a4b310f30c8c4810c719d91e08173c26145462df168df5470609ee2c65c56159"/>
</notification>
