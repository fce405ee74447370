<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="397a923a-7dde-47d4-ac70-56ba0785807a" serial="2">
<snapshot uri="https://rpki.test/limit-endless-object-in-delta/397a923a-7dde-47d4-ac70-56ba0785807a/2/snapshot.xml" hash="5a014217c072d37afee4edec5491e8eaa70d881da51a583eff322e5329cf3731"/>
<delta serial="2" uri="https://rpki.test/limit-endless-object-in-delta/397a923a-7dde-47d4-ac70-56ba0785807a/2/delta.xml" hash="a088622790335f1de4945a2a46bdea43401b4185c4be69a34fdfdc02e5febe9d"/>
</notification>
