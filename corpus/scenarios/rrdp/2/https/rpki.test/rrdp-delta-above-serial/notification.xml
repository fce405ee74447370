<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="e08ed5aa-102d-4d0d-af4e-016ca1babf77" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-above-serial/e08ed5aa-102d-4d0d-af4e-016ca1babf77/2/snapshot.xml" hash="f019a0d5fd9dcff16461262b021f73e4771af37d2f3e9395da8e1a7ed4811c9f"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-above-serial/e08ed5aa-102d-4d0d-af4e-016ca1babf77/2/delta.xml" hash="20fd6805b15ee87aa2e4577c979cc3567955fbaf1df520f5537c89acbb07334c"/>
<delta serial="3" uri="https://rpki.test/rrdp-delta-above-serial/e08ed5aa-102d-4d0d-af4e-016ca1babf77/3/delta.xml" hash="6175048dfad8ac0564948235d849ca2f5d2992173fb0e3b7362badff8ab23f8f"/>
</notification>
