#!/bin/sh
# Makes a repository with OpenSSL alone, as a CA's author might: my.tal, and the files under mirror/.
# The arguments are two hosts, and the https URL that the TAL and each CA name beside their rsync URIs.
set -eu
first=$1 second=$2 https=$3
mkdir keys
serial=0

# certify NAME EXTENSIONS: the CA $ca issues keys/NAME.pem, for the new key keys/NAME.key.
certify() {
    serial=$((serial + 1))
    # Three primes are found sooner than two, and give an ordinary public key.
    openssl genrsa -primes 3 -out "keys/$1.key" 2048
    printf '%s\n' 'subjectKeyIdentifier=hash' 'certificatePolicies=critical,1.3.6.1.5.5.7.14.2' "$2" >keys/extensions
    signer="-key keys/$1.key"
    if [ "$1" != "$ca" ]; then
        printf '%s\n' 'authorityKeyIdentifier=keyid' "crlDistributionPoints=URI:rsync://$point/ca.crl" \
            "authorityInfoAccess=caIssuers;URI:rsync://$certificate" >>keys/extensions
        signer="-CA keys/$ca.pem -CAkey keys/$ca.key"
    fi
    printf '[req]\nstring_mask=nombstr\ndistinguished_name=name\n[name]\n' >keys/request
    # shellcheck disable=SC2086 # It holds several words.
    openssl req -new -config keys/request -key "keys/$1.key" -subj "/CN=$1" |
        openssl x509 -req $signer -set_serial $serial -days 2 -extfile keys/extensions -out "keys/$1.pem"
}

# authority NAME FILE POINT: a CA certificate at FILE, for a CA that publishes at POINT.
authority() {
    certify "$1" "basicConstraints=critical,CA:true
keyUsage=critical,keyCertSign,cRLSign
subjectInfoAccess=caRepository;URI:rsync://$3/,rpkiManifest;URI:rsync://$3/ca.mft,rpkiNotify;URI:$https/$1.xml
sbgp-ipAddrBlock=critical,IPv4:10.0.0.0/8
sbgp-autonomousSysNum=critical,AS:64496-64511"
    mkdir -p "mirror/${2%/*}" "mirror/$3"
    openssl x509 -in "keys/$1.pem" -outform DER -out "mirror/$2"
}

# sign FILE CONTENT-TYPE RESOURCES: signs the eContent that standard input describes.
sign() {
    cat >keys/content
    openssl asn1parse -genconf keys/content -noout -out keys/content.der
    ee=ee$serial
    certify "$ee" "keyUsage=critical,digitalSignature
subjectInfoAccess=signedObject;URI:rsync://$point/$1
$3"
    openssl cms -sign -binary -nodetach -keyid -nosmimecap -md sha256 -econtent_type "1.2.840.113549.1.9.16.1.$2" \
        -signer "keys/$ee.pem" -inkey "keys/$ee.key" -in keys/content.der -outform DER -out "mirror/$point/$1"
}

# roa NAME ASN PREFIX [RESOURCES]: the prefix is a /16 in hexadecimal.
roa() {
    sign "$1.roa" 24 "${4:-sbgp-ipAddrBlock=critical,IPv4:10.0.0.0/8}" <<END
asn1=SEQUENCE:roa
[roa]
asn=INTEGER:$2
families=SEQUENCE:families
[families]
family=SEQUENCE:family
[family]
afi=FORMAT:HEX,OCTETSTRING:0001
addresses=SEQUENCE:addresses
[addresses]
address=SEQUENCE:address
[address]
prefix=FORMAT:HEX,BITSTRING:$3
END
}

# Writes the CRL and the manifest of $ca.
publish() {
    : >keys/revoked
    echo 01 >keys/number
    printf '[ca]\ndefault_ca=own\n[own]\ndatabase=keys/revoked\ncrlnumber=keys/number\n[crl]\nauthorityKeyIdentifier=keyid\n' >keys/ca
    openssl ca -config keys/ca -gencrl -crlexts crl -crldays 1 -md sha256 -cert "keys/$ca.pem" -keyfile "keys/$ca.key" |
        openssl crl -outform DER -out "mirror/$point/ca.crl"
    times=$(openssl crl -inform DER -in "mirror/$point/ca.crl" -noout -lastupdate -nextupdate -dateopt iso_8601 | tr -cd '0-9Z\n')
    {
        printf 'asn1=SEQUENCE:manifest\n[manifest]\nnumber=INTEGER:1\n'
        echo "$times" | awk '{ print "time" NR "=GENTIME:" $0 }'
        printf 'algorithm=OID:sha256\nfiles=SEQUENCE:files\n[files]\n'
        (cd "mirror/$point" && openssl dgst -sha256 -r -- *.*) | tr -d '*' | awk '
            { print "file" NR "=SEQUENCE:file" NR }
            { rest = rest "[file" NR "]\nname=IA5:" $2 "\nhash=FORMAT:HEX,BITSTRING:" $1 "\n" }
            END { printf "%s", rest }'
    } >keys/manifest
    sign ca.mft 26 'sbgp-ipAddrBlock=critical,IPv4:inherit
sbgp-autonomousSysNum=critical,AS:inherit' <keys/manifest
}

ca=ta certificate=$first/anchor/ta.cer point=$first/repo
authority ta "$certificate" "$point"
authority sound "$point/sound.cer" "$second/repo/sound"
authority incomplete "$point/incomplete.cer" "$second/more/incomplete"
roa top 64496 0a00
publish
{
    printf '%s\n' "$https/ta.cer" "rsync://$certificate" ''
    openssl pkey -in keys/ta.key -pubout | grep -v -- -----
} >my.tal

ca=sound certificate=$first/repo/sound.cer point=$second/repo/sound
roa valid 64497 0a01
roa twin-1 64498 0a02
roa twin-2 64498 0a02
roa not-held 64499 0b00 'sbgp-ipAddrBlock=critical,IPv4:11.0.0.0/8'
roa inherits 64500 0a04 'sbgp-ipAddrBlock=critical,IPv4:inherit'
roa with-as-extension 64501 0a05 'sbgp-ipAddrBlock=critical,IPv4:10.0.0.0/8
sbgp-autonomousSysNum=critical,AS:64501'
publish

ca=incomplete certificate=$first/repo/incomplete.cer point=$second/more/incomplete
roa first 64502 0a06
roa second 64503 0a07
roa missing 64504 0a08
publish
rm "mirror/$point/missing.roa"
