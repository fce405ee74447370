<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="751e029c-6c3e-444e-ac67-b93ef44ea9db" serial="1">
<snapshot uri="https://rpki.test/751e029c-6c3e-444e-ac67-b93ef44ea9db/1/snapshot.xml" hash="b657d9cf9449b23739eb14f132190dc64310ae841abdf50d57261f276db78f55"/>
</notification>
